import java.time.LocalDate;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.BillCyclesApi;
import org.openapitools.client.api.ChargesApi;
import org.openapitools.client.api.ClientsApi;
import org.openapitools.client.api.DiscountsApi;
import org.openapitools.client.api.OrdersApi;
import org.openapitools.client.model.AddItemRequest;
import org.openapitools.client.model.BillScheduleRequest;
import org.openapitools.client.model.ChargesRequest;
import org.openapitools.client.model.ClientRequest;
import org.openapitools.client.model.ClientRequestServicesInner;
import org.openapitools.client.model.DecimalInput;
import org.openapitools.client.model.DiscountPage;
import org.openapitools.client.model.ItemRequest;
import org.openapitools.client.model.Line;
import org.openapitools.client.model.NewCharge;
import org.openapitools.client.model.Order;
import org.openapitools.client.model.OrderRequest;
import org.openapitools.client.model.Per;

/** GeneratedClientIT compiles this with the client that it generates. The arguments are the API's address and a new client id. */
public class BillAMonth {
    private static final LocalDate FIRST = LocalDate.of(2027, 6, 1);

    public static void main(String[] arguments) throws ApiException {
        ApiClient api = new ApiClient();
        api.updateBaseUri(arguments[0]);
        String id = arguments[1];
        ClientRequest client = new ClientRequest()
                .name("Generated")
                .currency("EUR")
                .billGroup(id)
                .addServicesItem(new ClientRequestServicesInner().code("TV"));
        new ClientsApi(api)
                .putClient(ClientsApi.APIPutClientRequest.newBuilder()
                        .id(id)
                        .clientRequest(client)
                        .build());

        AddItemRequest percent = item("LOYALTY").percent(new DecimalInput("10"));
        AddItemRequest credit = item("GOODWILL")
                .amount(new DecimalInput("5.00"))
                .currency("EUR")
                .per(Per.UNTIL_USED);
        OrderRequest order = new OrderRequest().clientId(id).addItemsItem(new ItemRequest(percent));
        System.out.println(
                decide(api, order.addItemsItem(new ItemRequest(credit))).getState());
        Order again = decide(api, order);
        System.out.println(again.getState() + " " + again.getViolations().get(0).getCode());
        DiscountPage discounts = new DiscountsApi(api)
                .listDiscounts(DiscountsApi.APIListDiscountsRequest.newBuilder()
                        .clientId(id)
                        .build());
        System.out.println(discounts.getItems().size() + " discounts");

        new BillCyclesApi(api)
                .putBillSchedule(BillCyclesApi.APIPutBillScheduleRequest.newBuilder()
                        .group(id)
                        .billScheduleRequest(
                                new BillScheduleRequest().from(FIRST).months(1))
                        .build());
        NewCharge fee = new NewCharge()
                .id("INV-1")
                .clientId(id)
                .service("TV")
                .amount(new DecimalInput("40.00"))
                .currency("EUR")
                .from(FIRST)
                .to(FIRST.plusDays(29));
        ChargesApi charges = new ChargesApi(api);
        Line line = charges.recordCharges(ChargesApi.APIRecordChargesRequest.newBuilder()
                        .chargesRequest(new ChargesRequest().addChargesItem(fee))
                        .build())
                .getLines()
                .get(0);
        System.out.println(line.getAmount() + " less " + line.getDiscount() + " is " + line.getNet());
        charges.totalCharges(ChargesApi.APITotalChargesRequest.newBuilder()
                        .by("type")
                        .clientId(id)
                        .build())
                .getItems()
                .forEach(total -> System.out.println(total.getType() + " " + total.getDiscount()));
    }

    private static AddItemRequest item(String type) {
        return new AddItemRequest().service("TV").type(type).from(FIRST);
    }

    private static Order decide(ApiClient api, OrderRequest order) throws ApiException {
        return new OrdersApi(api)
                .createOrder(OrdersApi.APICreateOrderRequest.newBuilder()
                        .orderRequest(order)
                        .prefer("wait=30")
                        .build());
    }
}
