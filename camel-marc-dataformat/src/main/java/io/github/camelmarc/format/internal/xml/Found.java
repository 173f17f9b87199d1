package io.github.camelmarc.format.internal.xml;

import java.util.Map;

/** An element that stands for a record, with what was in force around it. */
record Found(Kind kind, XmlTag tag, Map<String, String> namespaces, DocumentCharset charset, Extent extent) {}
