@Path("/api/v1/credits")
public class CreditResource {
    private final Requests requests;
    private final Credits credits;

    CreditResource(Requests requests, Credits credits) {
        this.requests = requests;
        this.credits = credits;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        ClientId client = parameters.query("clientId", ClientId::new);
        boolean onlyUnused = parameters.flag("unused", false);
        return new ListAnswer<DiscountKey, CreditView>(
                        "credits.csv", CreditView.HEADER, DiscountKey::read,
                        page -> (onlyUnused ? credits.listUnused(client, page) : credits.list(client, page)).map(found -> found.map(CreditView::of)))
                .send(http, parameters);
    }

    @POST
    @Path("{discountId}/cancel")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<Response> cancel(@RestPath String discountId, RoutingContext http) {
        return requests.read(http, ReasonRequest.class, new Parameters(http).strict())
                .chain(reason -> credits.cancel(Parameters.id(discountId, CreditResource::notFound), reason, Caller.of(http)))
                .map(found -> Response.ok(CreditView.of(found.orElseThrow(CreditResource::notFound))).build());
    }

    private static ProblemException notFound() {
        return Problem.notFound("CREDIT_NOT_FOUND", "There is no ONCE or UNTIL_USED discount with this id.").exception();
    }
}
