-- An endpoint's delivery log in order of time. Partial, so that mail and calendar rows add nothing to it.
CREATE INDEX notification_logs_by_webhook ON notification_logs (json_extract(payload_json, '$.endpoint'), created_at)
  WHERE notification_type = 'webhook';
