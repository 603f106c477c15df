// @ts-check
import { address, patientAddress } from "../address.js";
import { ApiError, isProblem, patientPath, send } from "../api/client.js";
import { note, pageHead } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { inputOf, Unreadable } from "../ui/fields.js";
import { Form } from "../ui/form.js";
import { detailFields } from "./patient-fields.js";

/** @type {Form | undefined} kept until it is saved, so that a look at another page loses nothing */
let draft;

addEventListener("beforeunload", (event) => draft?.edited && event.preventDefault());

export function newPatientPage() {
  draft ??= patientForm();
  return h(
    "div",
    { class: "narrow card" },
    pageHead("New patient", "His PSA and biopsy results come next, on his own page."),
    draft.element,
    note("For many patients at once, ", h("a", { href: address("import") }, "import a file"), "."),
  );
}

// The service checks ids, but one that cannot be part of an address would never reach that check.
const idField = inputOf({ spellcheck: "false" }, (id) => {
  if (/[/\\%;\p{Cc}]|^\.\.?$/u.test(id)) {
    throw new Unreadable("An id cannot hold / \\ % or ; and cannot be . or .. alone. Use - instead.");
  }
  return id.normalize();
});

function patientForm() {
  const identity = idField("id", "Patient id", {
    hint: "Your own id for him, such as his record number. Leading zeros count.",
  });
  identity.element.classList.add("whole-row");
  const form = new Form({
    fields: [identity, ...detailFields()],
    action: "Create patient",
    async submit({ id, ...body }) {
      await send("PUT", patientPath(id), { body, headers: { "If-None-Match": "*" } }).catch((error) => {
        throw isProblem(error, "patient_exists")
          ? ApiError.inField(
              "id",
              "A patient with this id exists already. Find him in the clinic list, or check the id.",
            )
          : error;
      });
      draft = undefined;
      if (form.element.isConnected) {
        location.hash = patientAddress(id);
      }
    },
  });
  return form;
}
