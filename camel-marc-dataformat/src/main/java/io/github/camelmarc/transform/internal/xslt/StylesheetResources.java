package io.github.camelmarc.transform.internal.xslt;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.transform.internal.Locations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.CollectionFinder;
import net.sf.saxon.lib.ResourceCollection;
import net.sf.saxon.lib.ResourceRequest;
import net.sf.saxon.lib.ResourceResolver;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** Decides what a stylesheet may read: imports, documents, texts, collections, DTDs and entities. */
final class StylesheetResources implements ResourceResolver {

    /** A lookup table is parsed once and not for each record; a document for each record is not kept. */
    private static final int MOST_KEPT_DOCUMENTS = 16;
    /** Java takes a file URL with a host to FTP or to a network share. */
    private static final Pattern LOCAL =
            Pattern.compile("(?i)(jar:)?(file|nested):(//(localhost)?/|/)?(?![/\\\\]|%2f|%5c)|classpath:|data:");

    private final Configuration configuration;
    private final boolean network;
    private final Map<String, NodeInfo> documents = new ConcurrentHashMap<>();

    private StylesheetResources(Configuration configuration, boolean network) {
        this.configuration = configuration;
        this.network = network;
    }

    static void install(Configuration configuration, boolean network) {
        StylesheetResources resources = new StylesheetResources(configuration, network);
        configuration.setResourceResolver(resources);
        CollectionFinder collections = configuration.getCollectionFinder();
        configuration.setCollectionFinder((context, uri) -> {
            resources.requireAllowed(uri, "");
            ResourceCollection collection = collections.findCollection(context, uri);
            // A local catalogue can list remote members, which Saxon opens without asking the resolver.
            for (Iterator<String> members = collection.getResourceURIs(context); members.hasNext(); ) {
                resources.requireAllowed(members.next(), "");
            }
            return collection;
        });
    }

    /** Returns null for what Saxon is to read by itself. */
    @Override
    public @Nullable Source resolve(ResourceRequest request) throws XPathException {
        String uri = request.uri;
        if (uri == null) {
            return null;
        }
        boolean module = ResourceRequest.XSLT_NATURE.equals(request.nature);
        if (uri.startsWith(Locations.CLASSPATH)) {
            return onClassPath(uri);
        }
        if (isLocal(uri)) {
            return ResourceRequest.XML_NATURE.equals(request.nature) ? document(uri) : null;
        }
        String fileName = uri.substring(uri.lastIndexOf('/') + 1);
        Source copy = module ? beside(request.baseUri, fileName) : null;
        if (copy == null) {
            requireAllowed(uri, module ? "Put a copy of " + fileName + " beside the stylesheet. " : "");
        }
        return copy;
    }

    private static boolean isLocal(String uri) {
        return LOCAL.matcher(uri).lookingAt();
    }

    private void requireAllowed(@Nullable String uri, String advice) throws Refusal {
        if (!network && uri != null && !isLocal(uri)) {
            throw new Refusal(uri + " is not read, because stylesheets do not reach the network. " + advice
                    + "To allow the network, set xsltNetwork (--xslt-network).");
        }
    }

    /** The Library of Congress's stylesheets import their utilities by URL, and are passed around with a copy. */
    private @Nullable Source beside(@Nullable String base, String fileName) {
        if (base == null || !isLocal(base) || !fileName.matches("[\\w-][\\w.-]*")) {
            return null;
        }
        String uri = base.substring(0, Math.max(base.lastIndexOf('/'), base.indexOf(':')) + 1) + fileName;
        try {
            return uri.startsWith(Locations.CLASSPATH) ? onClassPath(uri) : read(URI.create(uri));
        } catch (IOException | XPathException | IllegalArgumentException e) {
            return null;
        }
    }

    private static Source onClassPath(String uri) throws XPathException {
        try {
            return read(Locations.find(uri, "resource"));
        } catch (IOException | MarcException e) {
            throw new XPathException(e.getMessage(), e);
        }
    }

    private static Source read(URI uri) throws IOException {
        try (InputStream in = Locations.open(uri)) {
            return new StreamSource(new ByteArrayInputStream(in.readAllBytes()), uri.toString());
        }
    }

    private @Nullable Source document(String uri) throws XPathException {
        NodeInfo document = documents.get(uri);
        if (document == null && documents.size() < MOST_KEPT_DOCUMENTS && !uri.startsWith("data:")) {
            document = configuration.buildDocumentTree(new StreamSource(uri)).getRootNode();
            documents.put(uri, document);
        }
        return document;
    }

    /** Saxon wraps what a resolver throws in words of its own; this type lets the plain reason be found again. */
    static final class Refusal extends XPathException {

        private static final long serialVersionUID = 1L;

        Refusal(String message) {
            super(message);
        }
    }
}
