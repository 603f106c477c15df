package org.vigil.fhir;

import org.jspecify.annotations.Nullable;

/**
 * Which resource a fact came from, so that a later version of it can be recognised.
 *
 * @param server the base URL of the server that gave the id, if the Bundle says
 * @param id the logical id, else a URN or a digest of the content
 * @param assigned whether a server assigned the id; a sender may make up other ids anew for every Bundle
 * @param identifier the business identifier, if no other resource of the Bundle shares it
 */
record Source(
        String type,
        @Nullable String server,
        String id,
        boolean assigned,
        @Nullable String identifier) {

    String name() {
        return type + "/" + id;
    }

    boolean sameAs(Source other) {
        if (!type.equals(other.type)) {
            return false;
        }
        boolean oneServer = server == null || other.server == null || server.equals(other.server);
        if (oneServer && id.equals(other.id)) {
            return true;
        }
        boolean toldApart = oneServer && assigned && other.assigned;
        return !toldApart && identifier != null && identifier.equals(other.identifier);
    }
}
