package org.vigil.access;

import java.util.Set;
import java.util.TreeSet;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.vigil.testing.TestService;

/** The routes of the controllers and the actuator, as {@code GET /api/v1/patients/{}}. */
final class KnownRoutes {

    private KnownRoutes() {}

    static Set<String> of(TestService service) {
        if (service.bean(RouterFunctionMapping.class).getRouterFunction() != null) {
            throw new AssertionError("Functional routes cannot be listed, so their access would go untested");
        }
        Set<String> routes = new TreeSet<>();
        service.context().getBeanProvider(RequestMappingInfoHandlerMapping.class).stream()
                .flatMap(mapping -> mapping.getHandlerMethods().keySet().stream())
                .forEach(route -> route.getPatternValues().forEach(pattern -> {
                    String path = pattern.replaceAll("\\{[^}]*}", "{}");
                    var methods = route.getMethodsCondition().getMethods();
                    if (methods.isEmpty()) {
                        routes.add("ANY " + path);
                    }
                    methods.forEach(method -> routes.add(method + " " + path));
                }));
        return routes;
    }
}
