package io.github.camelmarc.format.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.camelmarc.format.internal.LeaderMending;
import io.github.camelmarc.format.internal.Mending;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows the tokens of one record, whatever the order of its keys. Beside MARC-in-JSON it knows MARC-JSON, which has
 * the arrays "controlfield" and "datafield".
 */
final class JsonRecordReader {

    private static final int MOST_INDICATORS = 9;
    private static final int USUAL_INDICATORS = 2;

    private final JsonParser json;
    private final boolean bytewise;
    private final byte[] frame;
    private final ParseContext context;
    private final Problems problems;
    private final RecordPacker packer;
    private final ByteSink text;

    // The data field at hand. Its subfields wait here, because its indicators may come after them.
    private final @Nullable String[] indicators = new String[MOST_INDICATORS];
    private int[] subfields = new int[48];
    private int subfieldsUsed;

    private @Nullable String leader;
    private int declaredIndicators = -1;
    private boolean numbered;

    /** With {@code bytewise}, each character of the JSON stands for one byte of an unknown charset. */
    JsonRecordReader(JsonParser json, boolean bytewise, byte[] frame, ParseContext context) {
        this.json = json;
        this.bytewise = bytewise;
        this.frame = frame;
        this.context = context;
        problems = context.problems();
        packer = context.packer();
        text = packer.text();
    }

    PackedRecord read() throws IOException, RecordFault {
        boolean hasFields = false;
        boolean object = json.nextToken() == JsonToken.START_OBJECT;
        while (object && json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            json.nextToken();
            if ((key.equals("leader") && leader != null) || (key.equals("fields") && hasFields)) {
                throw misshapen("it has \"" + key + "\" twice");
            }
            switch (key) {
                case "leader" -> leader = scalar("the leader");
                case "fields" -> fields();
                case "controlfield", "datafield" -> taggedFields();
                default -> ignore(key);
            }
            hasFields |= key.equals("fields") || key.equals("controlfield") || key.equals("datafield");
        }
        if (!hasFields) {
            String start = new String(frame, 0, Math.min(frame.length, 256), StandardCharsets.UTF_8);
            throw new RecordFault(
                    "json-not-a-record",
                    Problems.quote(start) + " is not a MARC-in-JSON record, which is an object with \"fields\".");
        }
        if (json.nextToken() != null) {
            throw misshapen("more follows its closing brace");
        }
        return packer.pack(LeaderMending.mend(leader, problems));
    }

    private void fields() throws IOException, RecordFault {
        require(JsonToken.START_ARRAY, "\"fields\" is not an array");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            require(JsonToken.START_OBJECT, "a member of \"fields\" is not an object");
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                if (key.equals("tag") || key.equals("subfields")) {
                    throw misshapen("a field has the key \"" + key + "\" in place of its tag");
                }
                String tag = Mending.tag(key, problems);
                if (json.nextToken() == JsonToken.START_OBJECT) {
                    dataField(tag);
                } else {
                    int start = text.size();
                    putValue(tag);
                    addControl(tag, start, text.size());
                }
            }
        }
    }

    private void addControl(String tag, int start, int end) {
        if (!Tags.isControl(Tags.pack(tag))) {
            String value = new String(text.array(), start, end - start, StandardCharsets.ISO_8859_1);
            Mending.noteControlAsData(tag, problems);
            packer.markData(Tags.pack(tag), text.size(), text.put("  ").size());
            int code = text.size();
            text.put(Mending.FALLBACK_CODE).put(value.getBytes(StandardCharsets.ISO_8859_1));
            packer.markSubfield(code, code + 1, text.size());
            return;
        }
        packer.markControl(Tags.pack(tag), start, end);
        if (!numbered && tag.equals("001")) {
            numbered = true;
            context.setControlNumber(new String(text.array(), start, end - start, StandardCharsets.UTF_8));
        }
    }

    private void dataField(String tag) throws IOException, RecordFault {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            json.nextToken();
            int number = key.length() == 4 && key.startsWith("ind") ? key.charAt(3) - '0' : 0;
            if (key.equals("subfields")) {
                subfields(tag);
            } else if (number >= 1 && number <= MOST_INDICATORS) {
                indicators[number - 1] = scalar("an indicator");
            } else {
                throw misshapen("field " + tag + " has the key " + Problems.quote(key));
            }
        }
        addData(tag);
    }

    private void subfields(String tag) throws IOException, RecordFault {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            subfieldsOfObject(tag);
        } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            require(JsonToken.START_ARRAY, "\"subfields\" is not an array");
            while (json.nextToken() != JsonToken.END_ARRAY) {
                require(JsonToken.START_OBJECT, "a member of \"subfields\" is not an object");
                subfieldsOfObject(tag);
            }
        }
    }

    private void subfieldsOfObject(String tag) throws IOException, RecordFault {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            if (json.currentName().equals("code")) {
                throw misshapen("a subfield of field " + tag + " has the key \"code\" in place of its code");
            }
            int code = text.size();
            put(Mending.code(tag, json.currentName(), problems));
            int value = text.size();
            json.nextToken();
            putValue(tag);
            holdSubfield(code, value);
        }
    }

    private void holdSubfield(int code, int value) {
        if (subfieldsUsed == subfields.length) {
            subfields = Arrays.copyOf(subfields, 2 * subfieldsUsed);
        }
        subfields[subfieldsUsed++] = code;
        subfields[subfieldsUsed++] = value;
        subfields[subfieldsUsed++] = text.size();
    }

    private void addData(String tag) throws IOException {
        int count = MOST_INDICATORS;
        while (count > 0 && indicators[count - 1] == null) {
            count--;
        }
        if (count < USUAL_INDICATORS && count != declaredIndicators()) {
            count = USUAL_INDICATORS;
        }
        int start = text.size();
        for (int i = 0; i < count; i++) {
            text.put(Mending.indicator(tag, i + 1, indicators[i], problems).charAt(0));
            indicators[i] = null;
        }
        packer.markData(Tags.pack(tag), start, text.size());
        for (int i = 0; i < subfieldsUsed; i += 3) {
            packer.markSubfield(subfields[i], subfields[i + 1], subfields[i + 2]);
        }
        subfieldsUsed = 0;
    }

    /** Looks the leader up apart, since it may come after the fields. */
    private int declaredIndicators() throws IOException {
        if (declaredIndicators < 0) {
            declaredIndicators = USUAL_INDICATORS;
            try (JsonParser ahead = JsonRecordParser.open(frame, bytewise)) {
                ahead.nextToken();
                while (ahead.nextToken() == JsonToken.FIELD_NAME) {
                    boolean isLeader = ahead.currentName().equals("leader");
                    if (ahead.nextToken().isScalarValue() && isLeader && ahead.getTextLength() == LeaderLayout.LENGTH) {
                        declaredIndicators = Math.abs(ahead.getText().charAt(LeaderLayout.INDICATOR_COUNT) - '0');
                    }
                    ahead.skipChildren();
                }
            }
        }
        return declaredIndicators;
    }

    private void taggedFields() throws IOException, RecordFault {
        require(JsonToken.START_ARRAY, "its fields are not an array");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            require(JsonToken.START_OBJECT, "a field is not an object");
            String tag = null;
            String data = null;
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                json.nextToken();
                switch (key) {
                    case "tag" -> tag = scalar("a tag");
                    case "data" -> data = scalar("a control field");
                    case "ind" -> splitIndicators(scalar("an indicator"));
                    case "subfield" -> codedSubfields(tag == null ? "without a tag" : tag);
                    default -> throw misshapen("a field has the key " + Problems.quote(key));
                }
            }
            if (data == null) {
                addData(Mending.tag(tag, problems));
            } else if (subfieldsUsed > 0 || indicators[0] != null) {
                throw misshapen("a field has both \"data\" and the parts of a data field");
            } else {
                int start = text.size();
                put(data);
                addControl(Mending.tag(tag, problems), start, text.size());
            }
        }
    }

    private void splitIndicators(String all) throws RecordFault {
        if (all.length() > MOST_INDICATORS) {
            throw misshapen("a field has more than nine indicators");
        }
        for (int i = 0; i < all.length(); i++) {
            indicators[i] = all.substring(i, i + 1);
        }
    }

    private void codedSubfields(String tag) throws IOException, RecordFault {
        require(JsonToken.START_ARRAY, "\"subfield\" is not an array");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            require(JsonToken.START_OBJECT, "a subfield is not an object");
            String code = null;
            String data = "";
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                json.nextToken();
                switch (key) {
                    case "code" -> code = scalar("a subfield code");
                    case "data" -> data = scalar("a subfield");
                    default -> throw misshapen("a subfield has the key " + Problems.quote(key));
                }
            }
            int start = text.size();
            put(Mending.code(tag, code, problems));
            int value = text.size();
            put(data);
            holdSubfield(start, value);
        }
    }

    private void putValue(String tag) throws IOException, RecordFault {
        if (json.currentToken() == JsonToken.VALUE_STRING && !bytewise) {
            char[] units = json.getTextCharacters();
            putUtf8(units, json.getTextOffset(), json.getTextOffset() + json.getTextLength(), text, problems);
        } else {
            put(scalar("a value in field " + tag));
        }
    }

    private void put(String value) {
        if (bytewise) {
            text.put(value.getBytes(StandardCharsets.ISO_8859_1));
        } else if (value.length() == 1 && value.charAt(0) < 0x80) {
            text.put(value.charAt(0));
        } else {
            putUtf8(value.toCharArray(), 0, value.length(), text, problems);
        }
    }

    static void putUtf8(char[] units, int start, int end, ByteSink out, Problems problems) {
        byte[] target = out.reserve(end - start);
        int size = out.size();
        int at = start;
        while (at < end && units[at] < 0x80) {
            target[size++] = (byte) units[at++];
        }
        out.setSize(size);
        while (at < end) {
            int character = Character.codePointAt(units, at, end);
            at += Character.charCount(character);
            if (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE) {
                problems.repair("json-surrogate", "a value has half a surrogate pair; it is now U+FFFD.");
                character = 0xFFFD;
            }
            out.putCodePoint(character);
        }
    }

    private String scalar(String what) throws IOException, RecordFault {
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_STRING) {
            return json.getText();
        }
        if (!token.isScalarValue()) {
            throw misshapen(what + " is not a string");
        }
        String value = token == JsonToken.VALUE_NULL ? "" : json.getText();
        problems.repair("json-not-a-string", what + " is not a string; it is kept as " + Problems.quote(value) + ".");
        return value;
    }

    private void ignore(String key) throws IOException {
        problems.warn(
                "json-key-ignored",
                "the record has the key " + Problems.quote(key) + ", which is not MARC; it is left out.");
        json.skipChildren();
    }

    private void require(JsonToken token, String otherwise) throws RecordFault {
        if (json.currentToken() != token) {
            throw misshapen(otherwise);
        }
    }

    private static RecordFault misshapen(String what) {
        return new RecordFault(
                "json-structure", "the record is not MARC-in-JSON: " + what + ". Mend it and read it again.");
    }
}
