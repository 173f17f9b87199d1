package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.Folders;
import java.nio.file.Path;
import java.util.Locale;

/** The files that reading a dropped file gives. */
enum Result {
    OUTBOX,
    REJECTS,
    /** The records that the outbox alone refused. */
    OUTBOX_REJECTS,
    /** The report's list of problems, which is copied into the report at the end. */
    NOTES,
    REPORT;

    Path hidden(Folders folders, TakenFile file) {
        return folder(folders).resolve("." + file.id() + "." + name().toLowerCase(Locale.ROOT) + ".part");
    }

    Path visible(Folders folders, String name, FileProgress progress) {
        return folder(folders)
                .resolve(
                        switch (this) {
                            case OUTBOX -> name + "." + progress.outboxExtension;
                            case REPORT, NOTES -> name + ".json";
                            case REJECTS, OUTBOX_REJECTS -> name;
                        });
    }

    Path folder(Folders folders) {
        return switch (this) {
            case OUTBOX -> folders.outbox();
            case REJECTS -> folders.rejects();
            case OUTBOX_REJECTS -> folders.rejectsOf(DestinationConfig.OUTBOX);
            case NOTES, REPORT -> folders.reports();
        };
    }
}
