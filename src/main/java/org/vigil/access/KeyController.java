package org.vigil.access;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.vigil.api.Page;
import org.vigil.api.Paging;
import org.vigil.api.Problem;

@RestController
@RequestMapping("/api/v1/keys")
class KeyController {

    record NewKey(@Nullable String name, @Nullable Role role) {}

    private final ApiKeys keys;

    KeyController(ApiKeys keys) {
        this.keys = keys;
    }

    @GetMapping
    Page<ApiKey> list(Paging paging) {
        return Page.of(keys.list(paging.offset(), paging.size()), paging, keys.count());
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ApiKey create(@RequestBody NewKey wanted) {
        String name = wanted.name() == null ? "" : wanted.name().strip();
        if (!name.matches("\\P{Cc}{1,100}")) {
            throw Problem.invalid("name", "Say who or what will use the key, in one line of 1 to 100 characters.");
        }
        if (wanted.role() == null) {
            throw Problem.invalid("role", "Give a role: reader, writer or admin.");
        }
        return keys.create(name, wanted.role());
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(@PathVariable long id) {
        if (!keys.revoke(id)) {
            throw Problem.notFound("key_not_found", "There is no key with this id. GET /api/v1/keys lists them.");
        }
    }
}
