package org.vigil;

import org.springframework.boot.SpringApplication;

/** The entry point of the jar. */
public final class Vigil {

    private Vigil() {}

    public static void main(String[] args) {
        SpringApplication.run(VigilApplication.class, args);
    }
}
