export const en = {
  prompt: "One more step: please complete this check.",
  failed: "The check against robots did not finish. Try again, or allow challenges.cloudflare.com if it is blocked.",
};
