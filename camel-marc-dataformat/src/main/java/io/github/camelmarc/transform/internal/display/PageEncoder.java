package io.github.camelmarc.transform.internal.display;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.transform.internal.crosswalk.engine.Element;
import org.jspecify.annotations.Nullable;

/** Writes the page. It needs no other file, runs no script, and is also well-formed XML. */
final class PageEncoder implements RecordEncoder {

    private static final String BEFORE_TITLE = """
            <!DOCTYPE html>
            <html xmlns="http://www.w3.org/1999/xhtml" lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
            <title>""";

    private static final String AFTER_TITLE = """
            </title>
            <style>
            :root { color-scheme: light dark; --quiet: #575f69; --line: #d5d9de; --code: #a3271b; }
            @media (prefers-color-scheme: dark) { :root { --quiet: #aab2bc; --line: #454b52; --code: #ff9f93; } }
            body { font: 1rem/1.5 system-ui, sans-serif; max-width: 60rem; margin: 0 auto; padding: 1rem; }
            h1 { font-size: 1rem; color: var(--quiet); margin: 0; }
            h2 { font-size: 1.3rem; line-height: 1.3; margin: 0 0 .75rem; }
            h2 span { display: block; }
            h2 span, dd { text-align: left; }
            h2, dd, td { overflow-wrap: anywhere; }
            article { border-top: 2px solid var(--line); margin-top: 1.25rem; padding-top: 1.25rem; }
            dl { display: grid; grid-template-columns: 9rem 1fr; gap: .15rem 1rem; margin: 0 0 .75rem; }
            dt { grid-column: 1; color: var(--quiet); }
            dd { grid-column: 2; margin: 0; }
            summary { color: var(--quiet); cursor: pointer; }
            table { border-collapse: collapse; width: 100%; font-size: .875rem; }
            th, td { border-top: 1px solid var(--line); padding: .2rem .5rem; text-align: start; vertical-align: top; }
            thead th, .label { color: var(--quiet); font-weight: normal; }
            .label { width: 24%; overflow-wrap: break-word; }
            tbody th, .indicators, .coded, abbr { font-family: ui-monospace, monospace; }
            tbody th, .indicators { white-space: pre; width: 1%; }
            .coded, td bdi { white-space: pre-wrap; }
            abbr { color: var(--code); font-weight: bold; text-decoration: none; white-space: nowrap; }
            @media (max-width: 36rem) { dl { display: block; } dt { margin-top: .4rem; } th, td { padding: .2rem; } }
            </style>
            </head>
            <body>
            <main>
            """;

    private static final String END = "</main>\n</body>\n</html>\n";

    private final CatalogueView catalogue;

    PageEncoder(MarcOptions options) {
        catalogue = new CatalogueView(options);
    }

    @Override
    public void begin(@Nullable MarcRecord first, ByteSink out) {
        out.put(BEFORE_TITLE).put("Catalogue records").put(AFTER_TITLE).put("<h1>Catalogue records</h1>\n");
        if (first == null) {
            out.put("<p>There are no records.</p>\n");
        }
    }

    @Override
    public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        article(record, catalogue.describe(record, problems), out, problems);
    }

    @Override
    public void end(ByteSink out) {
        out.put(END);
    }

    @Override
    public void encodeAlone(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        Element description = catalogue.describe(record, problems);
        CatalogueView.text(CatalogueView.headings(record, description).get(0), out.put(BEFORE_TITLE));
        out.put(AFTER_TITLE).put("<h1>Catalogue record</h1>\n");
        article(record, description, out, problems);
        end(out);
    }

    private static void article(MarcRecord record, Element description, ByteSink out, Problems problems) {
        CatalogueView.write(record, description, out.put("<article>\n"));
        out.put("<details open=\"\">\n<summary>Tagged view</summary>\n");
        new TaggedView(out, problems).write(record);
        out.put("</details>\n</article>\n");
    }
}
