package io.github.camelmarc.camel;

import io.github.camelmarc.camel.internal.SpecExpression;
import io.github.camelmarc.marcspec.MarcSpec;
import org.apache.camel.Expression;
import org.apache.camel.Predicate;
import org.apache.camel.support.LanguageSupport;

/**
 * The language {@code marcspec}, for a message that holds one record.
 *
 * <pre>{@code
 * .filter().language("marcspec", "LDR/6{LDR/6=\\a}")
 * .setHeader("title").language("marcspec", "245$a")
 * }</pre>
 *
 * <p>A predicate holds if the spec refers to any value. An expression gives null, the one value as a string, or
 * several as a list; asked for a string it gives the first, and asked for a list always a list.
 */
public final class MarcSpecLanguage extends LanguageSupport {

    /** Creates the language. Camel does so when a route names it. */
    public MarcSpecLanguage() {}

    @Override
    public Predicate createPredicate(String spec) {
        return compile(spec);
    }

    @Override
    public Expression createExpression(String spec) {
        return compile(spec);
    }

    private SpecExpression compile(String spec) {
        return new SpecExpression(MarcSpec.compile(loadResource(spec).strip()));
    }
}
