/** One service of one client. */
public record ServiceKey(ClientId client, ServiceCode code) {
    @Override
    public String toString() {
        return code + " of " + client;
    }
}
