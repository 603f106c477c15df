package org.vigil.fhir;

import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;
import org.vigil.predictions.Caveats;

@Configuration(proxyBeanMethods = false)
class FhirConfiguration {

    @Bean
    Codes codes(EhrSettings settings) {
        return new Codes(settings.codes());
    }

    /** What the EHR leaves in doubt goes with every prediction, wherever it is shown. */
    @Bean
    Caveats ehrCaveats(Intake intake) {
        return patientId ->
                intake.doubts(patientId).stream().map(Reason::warning).toList();
    }

    @EventListener(ApplicationReadyEvent.class)
    void warmUp() {
        Thread thread = new Thread(Fhir::warmUp, "fhir-warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
