package io.github.camelmarc.validate.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of a JSON file that knows its line, so that a wrong one can be pointed at. Arrays are kept empty. */
record JsonTree(String file, int line, JsonToken kind, String text, Map<String, JsonTree> members) {

    /** Three times as many as a schema of all of MARC 21 with its code lists has. */
    private static final int MOST_TOKENS = 750_000;

    static JsonTree parse(String file, byte[] content) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.NESTING)
                        .maxTokenCount(MOST_TOKENS)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(content)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new MarcException(
                        file + " is not an Avram schema, which is a JSON object with the key 'fields'.");
            }
            JsonTree tree = read(file, parser);
            if (parser.nextToken() != null) {
                throw read(file, parser).refusal("there is more after the end of the schema. Remove it.");
            }
            return tree;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new MarcException(file + place + ": this cannot be read as JSON. " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new MarcException(file + ": this cannot be read as JSON. " + e.getMessage(), e);
        }
    }

    private static JsonTree read(String file, JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        JsonToken kind = parser.currentToken();
        if (kind != JsonToken.START_OBJECT) {
            String text = parser.getText();
            parser.skipChildren();
            return new JsonTree(file, line, kind, text, Map.of());
        }
        // Published schemas list a code twice, which does no harm; any other key given twice would lose a rule.
        String own = parser.currentName();
        boolean codelist = "codes".equals(own) || "flags".equals(own);
        Map<String, JsonTree> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            parser.nextToken();
            JsonTree member = read(file, parser);
            if (members.put(name, member) != null && !codelist) {
                throw member.refusal("the key " + Wording.quote(name) + " is given twice. Join the two.");
            }
        }
        return new JsonTree(file, line, kind, "{", members);
    }

    @Nullable
    JsonTree get(String name) {
        return members.get(name);
    }

    boolean isString() {
        return kind == JsonToken.VALUE_STRING;
    }

    boolean isNull() {
        return kind == JsonToken.VALUE_NULL;
    }

    Map<String, JsonTree> object(String name) {
        require(kind == JsonToken.START_OBJECT, name, "an object");
        return members;
    }

    String string(String name) {
        require(isString(), name, "a string");
        return text;
    }

    boolean truth(String name) {
        require(kind.isBoolean(), name, "true or false, without quotes");
        return kind == JsonToken.VALUE_TRUE;
    }

    long count(String name) {
        require(kind == JsonToken.VALUE_NUMBER_INT && text.matches("\\d{1,18}"), name, "a whole number from 0");
        return Long.parseLong(text);
    }

    private void require(boolean met, String name, String wanted) {
        if (!met) {
            throw refusal("'" + name + "' must be " + wanted + ", not " + Wording.quote(text) + ".");
        }
    }

    MarcException refusal(String reason) {
        return new MarcException(file + ", line " + line + ": " + reason);
    }
}
