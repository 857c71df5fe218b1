record WhatIfRequest(
        @Required @Nullable String clientId,
        @NotEmpty @MaxEntries(OrderItem.MAX_PER_ORDER) @Nullable List<@Valid ItemRequest> items)
        implements Request<WhatIf.Question> {
    static Fault faultOf(Refusal refusal) {
        return RefusalProblems.at(refusal.index() == Refusal.WHOLE_CALL ? "#/clientId" : "#/items/" + refusal.index(), refusal);
    }

    @Override
    public WhatIf.@Nullable Question toCommand(Faults faults) {
        ClientId client = faults.at("clientId").parse(clientId, ClientId::new);
        List<OrderItem> parsed = faults.at("items").each(items, ItemRequest::toCommand);
        return client == null ? null : new WhatIf.Question(client, parsed);
    }
}
