// Without validatorUrl: null, Swagger UI would send the contract's address to an outside validator.
SwaggerUIBundle({ url: "openapi.json", dom_id: "#contract", deepLinking: true, validatorUrl: null });
