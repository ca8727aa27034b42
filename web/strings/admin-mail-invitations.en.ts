export const en = {
  booking_invited: "Invitation from staff",
  participant_invitation: "Invitation to a participant",
  participant_update: "New time, to a participant",
};
