record ChargesRequest(@Required @MaxEntries(5000) @Nullable List<@Valid NewChargeRequest> charges) implements Request<List<NewCharge>> {
    @Override
    public List<NewCharge> toCommand(Faults faults) {
        AtomicInteger index = new AtomicInteger();
        return faults.at("charges").each(charges, (charge, place) -> charge.toCharge(index.getAndIncrement(), place, place.at("clientId")));
    }
}
