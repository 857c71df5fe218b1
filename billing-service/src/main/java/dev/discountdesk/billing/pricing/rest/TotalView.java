public record TotalView(Currency currency, DiscountType type, String discount) {
    public static TotalView of(Total total) {
        return new TotalView(total.currency(), total.type(), total.discount().toPlainString());
    }
}
