SwaggerUIBundle({
  dom_id: "#reference",
  spec: JSON.parse(document.getElementById("document").textContent),
  deepLinking: true,
  docExpansion: "none",
  defaultModelsExpandDepth: 0,
  // By default it has an outside service validate the schema.
  validatorUrl: null,
});
