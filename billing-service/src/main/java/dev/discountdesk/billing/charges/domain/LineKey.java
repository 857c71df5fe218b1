/** A biller's id is unique for its client. */
public record LineKey(ClientId client, String id) {}
