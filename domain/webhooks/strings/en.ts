export const en = {
  reasons: {
    no_webhook: "There is no such webhook endpoint.",
    too_many_webhooks: "There can be at most {limit} webhook endpoints.",
    webhook_bad_url: "Enter a whole URL, starting with https://.",
    webhook_not_https: "The URL must start with https://.",
    webhook_credentials: "Take the user name and password out of the URL.",
    webhook_not_public: "Use a public domain name, not an IP address or a local or reserved name.",
    webhook_not_wanted: "This event cannot be sent: the endpoint is paused or does not take it.",
  },
};
