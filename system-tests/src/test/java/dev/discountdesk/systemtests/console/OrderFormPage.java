package dev.discountdesk.systemtests.console;

/** The order form, item by item. Items count from 0. */
record OrderFormPage(Browser browser) {

    static String field(int item, String name) {
        return "[name='items." + item + "." + name + "']";
    }

    void open(Object console, String clientId) {
        browser.open(console + "/order-form?clientId=" + clientId);
    }

    void fill(int item, String service, String type, String value, String from, String to) {
        browser.type(field(item, "service"), service);
        browser.type(field(item, "type"), type);
        browser.type(field(item, "value"), value);
        browser.pickDay(field(item, "from"), from);
        browser.pickDay(field(item, "to"), to);
    }

    void addItem() {
        browser.click(".another button");
    }

    void awaitPassing() {
        browser.awaitText("#outlook", "would be validated");
        browser.awaitRest();
    }

    void submit() {
        browser.click("#submit-order");
    }

    void submitAndAwait(String state) {
        submit();
        browser.awaitText("h1 .state", state);
    }
}
