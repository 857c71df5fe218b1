package dev.discountdesk.client.persistence;

/**
 * The statements that find the discounts within reaches. Each takes the reaches as arrays of client, service, type,
 * first day, last day and most rows, then a limit on all rows. Each row ends in the number of its reach, from 1.
 */
final class DiscountReachSql {
    private static final String COLUMNS = DiscountColumns.TABLE.selectList();
    private static final String REACHES = """
            unnest($1::text[], $2::text[], $3::text[], $4::date[], $5::date[], $6::integer[])
                with ordinality reach (c, s, t, first_day, last_day, most, number)
            """;

    /** A track has no overlaps, so only the last discount that starts before a period can reach into it. */
    private static final String ON_TRACK = """
            select * from (
                (select * from discount where client_id = c and service = %1$s and type = t
                    and from_day < first_day order by from_day desc limit 1)
                union all
                (select * from discount where client_id = c and service = %1$s and type = t
                    and from_day between first_day and last_day order by from_day limit most)) near
            where (to_day is null or to_day >= first_day)
            """;

    /** For reaches of one type on one service, which also meet that type on every service. */
    static final String NARROW = """
            select %s, number from %s, lateral (
                %s
                union all
                %s and exists (select from discount where client_id = c and service = '*' and type = t)) found
            limit $7
            """.formatted(COLUMNS, REACHES, ON_TRACK.formatted("s"), ON_TRACK.formatted("'*'"));

    /** Steps from track to track in the index, so that its cost does not grow with a track's past. */
    private static final String TRACKS = """
            track (service, type, last_service) as (
                select head.*, last_service
                from (select s, s where s <> '*' union all select '*', case s when '*' then chr(1114111) else '*' end)
                        services (first_service, last_service),
                    lateral (select service, type from discount where client_id = c
                        and service between first_service and last_service order by service, type limit 1) head
                union all
                select next.*, last_service from track,
                    lateral (select service, type from discount where client_id = c
                        and (service, type) > (track.service, track.type) and service <= last_service
                        order by service, type limit 1) next)
            """;

    /** Visits each track once for all the reaches of a service, and then shares out what it found among them. */
    private static final String OF_LARGE_CLIENT = """
            with recursive asked (t, first_day, last_day, most, number) as (
                select * from unnest(types, first_days, last_days, mosts, numbers)),
            %s
            select of_type.*
            from (select t, min(first_day), max(last_day), range_agg(daterange(first_day, last_day, '[]'))
                    from asked group by t) wanted (wanted_type, earliest, latest, days),
                lateral (
                    with near as materialized (
                        select on_track.* from track, lateral (
                            (select * from discount where client_id = c and service = track.service and type = track.type
                                and from_day < earliest order by from_day desc limit 1)
                            union all
                            select * from discount where client_id = c and service = track.service and type = track.type
                                and from_day between earliest and latest offset 0) on_track
                        where (wanted_type is null or track.type = wanted_type)
                            and daterange(from_day, to_day, '[]') && days)
                    select first_ones.*, number from asked, lateral (
                        select * from near where from_day <= last_day and (to_day is null or to_day >= first_day)
                        order by from_day limit most) first_ones
                    where t is not distinct from wanted_type offset 0) of_type
            offset 0
            """.formatted(TRACKS);

    /** For reaches of every type or on every service. If a client has few discounts, looking at them all is quickest. */
    static final String WIDE = """
            with sized as materialized (
                select *, exists (select from discount where client_id = c offset 50) is_large from %2$s)
            select %1$s, number from sized, lateral (
                select * from discount where client_id = c and (s = '*' or service = s or service = '*')
                    and (t is null or type = t) and from_day <= last_day and (to_day is null or to_day >= first_day)
                order by from_day limit most) found
            where not is_large
            union all
            select %1$s, number
            from (select c, s, array_agg(t), array_agg(first_day), array_agg(last_day), array_agg(most), array_agg(number)
                    from sized where is_large group by c, s) scope (c, s, types, first_days, last_days, mosts, numbers),
                lateral (%3$s) found
            limit $7
            """.formatted(COLUMNS, REACHES, OF_LARGE_CLIENT);

    private DiscountReachSql() {}
}
