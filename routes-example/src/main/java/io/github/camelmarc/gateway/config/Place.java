package io.github.camelmarc.gateway.config;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where records come from or go to. The gateway can commit the first three kinds together with its checkpoint. */
public sealed interface Place {

    record Folder(Path path) implements Place {}

    /** A queue on the gateway's broker. */
    record Queue(String name) implements Place {}

    /** A multicast address on the gateway's broker. */
    record Topic(String name) implements Place {}

    /** Any other Camel endpoint. */
    record Other(String uri) implements Place {}

    /** A URI with options is left to Camel, which alone knows what they mean. */
    static Place of(String uri, Folders folders) {
        Matcher folder = Pattern.compile("file:(?://)?([^?]+)").matcher(uri);
        if (folder.matches()) {
            return new Folder(folders.resolve(folder.group(1)));
        }
        Matcher jms = Pattern.compile("jms:(?://)?(queue:|topic:)?([^?:]+)").matcher(uri);
        if (jms.matches()) {
            return "topic:".equals(jms.group(1)) ? new Topic(jms.group(2)) : new Queue(jms.group(2));
        }
        Matcher withOptions = Pattern.compile("file:(?://)?([^?]+)(\\?.*)").matcher(uri);
        return new Other(
                withOptions.matches() ? "file:" + folders.resolve(withOptions.group(1)) + withOptions.group(2) : uri);
    }
}
