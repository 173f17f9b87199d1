package io.github.camelmarc.validate;

import static io.github.camelmarc.validate.Samples.AUTHORITY;
import static io.github.camelmarc.validate.Samples.BOOK;
import static io.github.camelmarc.validate.Samples.CMARC;
import static io.github.camelmarc.validate.Samples.brief;
import static io.github.camelmarc.validate.Samples.validator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnRulesTest {

    private static final String OVERLAY = """
            {"fields": {
              "245": {"subfields": {"c": {"required": true}}},
              "949": {"required": true, "indicator1": null,
                      "subfields": {"l": {"codes": "branches"}, "i": {"pattern": "^[0-9]{5}$"}}}},
             "codelists": {"branches": {"codes": {"MAIN": "Main library", "OLD": {"deprecated": true}}}}}
            """;

    private static final String TAGGED_XSD = """
            <xsd:schema xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:ncl="urn:example">
              <xsd:complexType name="dataFieldType"><xsd:sequence>
                <xsd:element name="tag001"/>
                <xsd:element name="tag100" minOccurs="0"/>
                <xsd:element name="tag101" minOccurs="0"/>
                <xsd:element name="tag200" type="tag200Type" ncl:chiName="題名" ncl:engName="Title"/>
                <xsd:element name="tag461" minOccurs="0"><xsd:complexType><xsd:sequence>
                  <xsd:element name="_1" maxOccurs="unbounded"/>
                </xsd:sequence></xsd:complexType></xsd:element>
                <xsd:element name="tag801" minOccurs="0" maxOccurs="unbounded"/>
              </xsd:sequence></xsd:complexType>
              <xsd:complexType name="tag200Type">
                <xsd:sequence>
                  <xsd:element name="_a" maxOccurs="unbounded"/>
                  <xsd:element name="_f" minOccurs="0"/>
                  <xsd:element name="_z" minOccurs="0"><xsd:simpleType><xsd:restriction base="xsd:string">
                    <xsd:pattern value="[a-z]{3}"/>
                  </xsd:restriction></xsd:simpleType></xsd:element>
                </xsd:sequence>
                <xsd:attribute name="ind1" type="significance" use="required"/>
                <xsd:attribute name="ind2" use="required" fixed=" "/>
              </xsd:complexType>
              <xsd:simpleType name="significance"><xsd:restriction base="xsd:string">
                <xsd:enumeration value="0"/><xsd:enumeration value="1"/>
              </xsd:restriction></xsd:simpleType>
            </xsd:schema>
            """;

    @TempDir
    Path folder;

    private String file(String content) throws IOException {
        return Files.writeString(folder.resolve("rules"), content).toString();
    }

    @Test
    void laysASchemaOverTheDictionaryAndKeepsWhatItDoesNotChange() throws IOException {
        String overlay = file(OVERLAY);

        assertThat(brief(BOOK.with("245 10$aTides$cAda Marsh;949 ##$lMAIN$i39001"), "overlay", overlay))
                .isEmpty();
        assertThat(brief(BOOK.with("245 50$aTides;949 1#$lOLD$i390012"), "overlay", overlay))
                .containsExactly(
                        "invalidIndicator 245^1",
                        "missingSubfield 245$c",
                        "invalidIndicator 949^1",
                        "deprecatedCode 949$l",
                        "patternMismatch 949$i");
        assertThat(brief(BOOK.record()))
                .as("the built-in dictionary afterwards")
                .isEmpty();
    }

    @Test
    void laysASchemaOverOnlyTheDictionaryThatIsNamed() throws IOException {
        String overlay = "marc21-bibliographic=" + file(OVERLAY);

        assertThat(brief(BOOK.record(), "overlay", overlay)).contains("missingField 949");
        assertThat(brief(AUTHORITY.record(), "overlay", overlay)).isEmpty();
    }

    @Test
    void allowsNothingButWhatASchemaAloneDefines() throws IOException {
        String schema = file("{\"fields\": {\"001\": {}, \"008\": {}, \"245\": {}}}");

        assertThat(brief(BOOK.with("245 99$qTides"), "dictionary", schema)).isEmpty();
        assertThat(brief(BOOK.with("999 ##$ax"), "dictionary", schema)).containsExactly("undefinedField 999");
    }

    @Test
    void readsTheRangesAndNarrowCodesOfOlderSchemas() throws IOException {
        String schema = file("""
                {"fields": {"001": {}, "245": {"indicator2": {"codes": {"0": {}, "0": {}, "1-4": {}}}},
                  "008": {"types": {"Books": {"positions": {"18-21": {"codes": {" ": {}, "a": {}}}}}}}}}
                """);

        assertThat(brief(BOOK.with("245 14$aThe tides"), "dictionary", schema)).isEmpty();
        assertThat(brief(BOOK.with("008 240229s2024####enkab##;245 15$aTides"), "dictionary", schema))
                .containsExactly("invalidFlag 008/18-21", "invalidIndicator 245^2");
    }

    @Test
    void reportsAnAbsentCodelistOnlyOnRequest() throws IOException {
        String overlay = file("{\"fields\": {\"001\": {\"codes\": \"ids\"}}}");

        assertThat(brief(BOOK.record(), "overlay", overlay)).isEmpty();
        assertThat(brief(BOOK.record(), "overlay", overlay, "severities", "undefinedCodelist=error"))
                .containsExactly("undefinedCodelist 001");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 0#$a潮汐$a河口$zchi;461 #1$12001#$a海岸 |
            200 2#$a潮汐             | invalidIndicator 200^1
            200 11$a潮汐             | invalidIndicator 200^2
            200 1#$f林海             | missingSubfield 200$a
            200 1#$a潮汐$f林$f海     | nonrepeatableSubfield 200$f[1]
            200 1#$a潮汐$e河口       | undefinedSubfield 200$e
            200 1#$a潮汐$zchin       | patternMismatch 200$z
            +200 1#$a潮汐            | nonrepeatableField 200[1]
            -200                     | missingField 200
            210 ##$a臺北市           | undefinedField 210
            """)
    void takesADictionaryFromATagNamedXsd(String change, String finding) throws IOException {
        assertThat(String.join(", ", brief(CMARC.with(change), "dictionary", file(TAGGED_XSD))))
                .isEqualTo(finding == null ? "" : finding);
    }

    @Test
    void takesBothLabelsFromATagNamedXsd() throws IOException {
        assertThat(validator("dictionary", file(TAGGED_XSD)).validate(CMARC.with("-200")))
                .extracting(Finding::label)
                .containsExactly("題名 / Title");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"fields": {"245": {"repeatible": true}}}        | line 1: Avram has no key 'repeatible'. Did you mean 'repeatable'?
            {"fields": {"245": {"required": "yes"}}}         | must be true or false
            {"fields": {"245": {"pattern": "("}}}            | is not a regular expression
            {"fields": {"008": {"positions": {"9-3": {}}}}}  | is not a position
            {"fields": {"245": {}, "245": {}}}               | the key '245' is given twice
            {"fields": {"245": {},}}                         | line 1, column
            {"245": {}}                                      | needs the key 'fields'
            245 required                                     | is not an Avram schema
            <schema/>                                        | not a tag-named XSD
            <!DOCTYPE s [<!ENTITY e "x">]><s/>               | cannot be read as XML
            """)
    void saysWhatIsWrongWithADictionary(String content, String message) throws IOException {
        String file = file(content);

        assertThatThrownBy(() -> validator("dictionary", file))
                .isInstanceOf(MarcException.class)
                .hasMessageStartingWith(file)
                .hasMessageContaining(message);
    }
}
