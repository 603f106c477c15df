openapi: 3.0.3
info:
  title: Vigil
  version: "1"
  description: >
    Stores the history of a man on active surveillance for prostate cancer, and gives the probability that his cancer
    is aggressive. Dates are ISO calendar dates. A field without a value is absent. Unknown fields and query parameters
    are refused. Every error is an RFC 9457 problem with a stable `code`.
security:
  - bearer: []
paths: {}
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: An API key, or a JWT from the site's OpenID Connect issuer.
  parameters:
    PatientId:
      name: id
      in: path
      required: true
      description: The site's own id for the patient, percent-encoded. It is text, so `007` is not `7`.
      schema: {type: string, minLength: 1, maxLength: 128}
    Page:
      name: page
      in: query
      description: The page to give, counted from 0.
      schema: {type: integer, minimum: 0, default: 0}
    Size:
      name: size
      in: query
      description: The number of items in a page.
      schema: {type: integer, minimum: 1, maximum: 1000, default: 50}
  responses:
    Problem:
      description: The request was refused or failed.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
  schemas:
    Problem:
      type: object
      description: An RFC 9457 problem. Some codes bring further members.
      required: [title, status, code, detail]
      additionalProperties: true
      properties:
        title: {type: string, description: The name of the HTTP status.}
        status: {type: integer}
        code: {type: string, description: A stable name for the kind of problem., example: invalid_input}
        detail: {type: string, description: The cause and the remedy.}
        errors:
          type: array
          items: {$ref: "#/components/schemas/InputError"}
    InputError:
      type: object
      description: One fault in the input, placed by its field, or by its row and column.
      required: [message]
      properties:
        field: {type: string, example: "psa[2].date"}
        table: {type: string, description: "The table, where a file holds several."}
        row: {type: integer}
        column: {type: string}
        message: {type: string}
