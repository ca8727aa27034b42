export const en = {
  reasons: {
    not_websocket: "Open this address as a WebSocket.",
  },
};
