package example;

import io.github.camelmarc.camel.MarcDataFormat;
import io.github.camelmarc.record.RejectedRecordException;
import org.apache.camel.builder.LambdaRouteBuilder;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Converts dropped files as application.properties says. */
@SpringBootApplication
public class MarcConverter {

    public static void main(String[] arguments) {
        SpringApplication.run(MarcConverter.class, arguments);
    }

    @Bean
    @ConfigurationProperties(prefix = "camel.dataformat.marc", ignoreUnknownFields = false)
    MarcDataFormat marcFormat() {
        return new MarcDataFormat();
    }

    @Bean
    LambdaRouteBuilder routes(MarcDataFormat marcFormat) {
        return route -> {
            route.onException(RejectedRecordException.class).handled(true).to("{{converter.rejects}}");
            route.from("{{converter.from}}")
                    .unmarshal(marcFormat)
                    .marshal(marcFormat)
                    .to("{{converter.to}}");
        };
    }
}
