export const en = {
  reasons: {
    bad_kiosk_key: "This kiosk's key is wrong or has been revoked.",
    no_arrival: "We cannot check you in with this reference now. Please check it, or ask at the desk.",
    no_kiosk: "There is no such kiosk. It may have been revoked.",
    too_many_kiosks: "There can be at most {limit} kiosks. Revoke one first.",
  },
};
