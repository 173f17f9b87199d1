package example;

import io.github.camelmarc.record.MarcRecord;
import java.io.File;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;

/** Sends a file through the endpoint that the second argument names, and prints a line for each record. */
public final class Titles {

    public static void main(String[] arguments) throws Exception {
        try (DefaultCamelContext context = new DefaultCamelContext()) {
            RouteBuilder.addRoutes(
                    context,
                    route -> route.from("direct:file")
                            .unmarshal("marc")
                            .split(route.body())
                            .streaming()
                            .to(arguments[1])
                            .filter()
                            .language("marcspec", "LDR/6{LDR/6=\\a}")
                            .marshal("marcxml")
                            .convertBodyTo(MarcRecord.class)
                            .process(exchange ->
                                    System.out.println(exchange.getIn().getHeader("MarcSeverity") + " "
                                            + exchange.getIn()
                                                    .getBody(MarcRecord.class)
                                                    .value("245", "a")
                                                    .orElseThrow())));
            context.start();
            context.createProducerTemplate().sendBody("direct:file", new File(arguments[0]));
        }
    }
}
