package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcDataFormat;

/** The formats that routes use by name alone. Camel finds a data format as a class that it can create. */
public final class NamedDataFormats {

    private NamedDataFormats() {}

    public static final class Json extends MarcDataFormat {
        public Json() {
            super("json");
        }
    }

    public static final class Jsonl extends MarcDataFormat {
        public Jsonl() {
            super("jsonl");
        }
    }

    public static final class Mrk extends MarcDataFormat {
        public Mrk() {
            super("mrk");
        }
    }

    public static final class Aleph extends MarcDataFormat {
        public Aleph() {
            super("aleph");
        }
    }

    public static final class Line extends MarcDataFormat {
        public Line() {
            super("line");
        }
    }

    public static final class OaiMarc extends MarcDataFormat {
        public OaiMarc() {
            super("oai-marc");
        }
    }

    public static final class Cmarcxml extends MarcDataFormat {
        public Cmarcxml() {
            super("cmarcxml");
        }
    }

    public static final class Tagxml extends MarcDataFormat {
        public Tagxml() {
            super("tagxml");
        }
    }

    public static final class Dc extends MarcDataFormat {
        public Dc() {
            super("dc");
        }
    }

    public static final class Mods extends MarcDataFormat {
        public Mods() {
            super("mods");
        }
    }

    public static final class Tei extends MarcDataFormat {
        public Tei() {
            super("tei");
        }
    }

    public static final class Html extends MarcDataFormat {
        public Html() {
            super("html");
        }
    }

    /** Named {@code marc-csv}, since {@code csv} belongs to camel-csv. */
    public static final class Csv extends MarcDataFormat {
        public Csv() {
            super("csv");
        }
    }
}
