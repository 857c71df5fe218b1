/**
 * What a batch of charges rests on, apart from the lines before it. The discounts were read after the cycles were found,
 * so those of a LOCKED cycle stand still.
 *
 * @param services lacks those with too many discounts to read
 */
public record BatchFacts(
        Placement placement, Map<ServiceKey, Set<Cycle>> cyclesByService, Map<ServiceKey, ServiceFacts> services) {
    public List<NewCharge> charges() {
        return placement.charges();
    }

    public Set<UUID> creditIds() {
        return services.values().stream()
                .flatMap(service -> service.discounts().stream())
                .filter(discount -> discount.value().isOneOff())
                .map(Discount::id)
                .collect(Collectors.toSet());
    }

    /** Each amount, in each recorded cycle in which its service is charged. */
    public Set<Balances.Key> amounts() {
        Set<Balances.Key> amounts = new HashSet<>();
        services.forEach((key, service) -> {
            for (Discount discount : service.discounts()) {
                if (discount.value() instanceof FixedAmount fixed && !fixed.isOneOff()) {
                    cyclesOf(key).stream()
                            .filter(cycle -> cycle.id() != null && cycle.period().overlaps(discount.period()))
                            .forEach(cycle -> amounts.add(new Balances.Key(discount.id(), cycle.recordedId())));
                }
            }
        });
        return amounts;
    }

    /** The ids of the charges, and of those that they refund. */
    public List<LineKey> lineKeys() {
        return charges().stream()
                .flatMap(charge -> Stream.concat(Stream.of(charge.key()), charge.namedCharge().stream()))
                .distinct()
                .toList();
    }

    /** What finds the charges of the refunds that name none. */
    public List<RefundedDays> refundedDays() {
        return charges().stream()
                .filter(charge -> charge.isRefund() && charge.refunds() == null)
                .flatMap(refund -> placement.cycleOf(refund).filter(cycle -> cycle.id() != null).stream()
                        .map(cycle -> RefundedDays.of(refund, cycle)))
                .distinct()
                .toList();
    }

    Set<Cycle> cyclesOf(ServiceKey service) {
        return cyclesByService.getOrDefault(service, Set.of());
    }
}
