# Prometheus alert rules. Every replica measures the same tables, so backlogs are joined with max and never summed.
groups:
  - name: claimgate-files
    rules:
      - alert: ClaimgatePackNotServed
        expr: max by (pack) (claimgate_unserved_submissions) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Files of the pack {{ $labels.pack }} wait, since no validation service takes them.
          description: Start one that does, or mend CLAIMGATE_PACKS and CLAIMGATE_PACKS_EXCEPT. The files then go on by themselves.
      - alert: ClaimgateJobParked
        expr: max by (application, pack) (claimgate_parked_jobs) > 0
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.application }} has given up on {{ $value }} files of the pack {{ $labels.pack }}."
          description: GET /v1/submissions?status=failed gives the reasons. Mend the cause, then retry each file.
      - alert: ClaimgateQueueOld
        expr: max by (application, pack) (claimgate_queue_age_seconds) > 900
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A job of the pack {{ $labels.pack }} has been in {{ $labels.application }} for {{ $value | humanizeDuration }}.
          description: If the log says that it waits, mend what it waits for. Otherwise add replicas or job workers.
      - alert: ClaimgateFileUnanswered
        expr: max by (pack) (claimgate_unfinished_age_seconds) > 3600
        labels: {severity: critical}
        annotations:
          summary: A file of the pack {{ $labels.pack }} has had no answer for {{ $value | humanizeDuration }}.
          description: List the submissions with the status received or processing, and search the logs for the oldest one's id.
      - alert: ClaimgateOutboxLagging
        expr: max by (application) (claimgate_outbox_lag_seconds) > 60
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: Events have waited in {{ $labels.application }} for {{ $value | humanizeDuration }}.
          description: Kafka is down or refuses them. Nothing is lost, but no file moves on.
      - alert: ClaimgateHandOverLagging
        expr: max(claimgate_hand_over_lag_seconds) > 900
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Accepted records have waited for adjudication for {{ $value | humanizeDuration }}.
          description: Check that validation may write to the claimgate.accepted topics, and the broker's message size limit.
      - alert: ClaimgateLettersLagging
        expr: max by (application) (claimgate_letter_lag_seconds) > 900
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Files that packs have posted have waited for intake for {{ $value | humanizeDuration }}.
          description: Check that this service can reach intake. The files are kept, and go in order once it can.
      - alert: ClaimgateLetterRefused
        expr: max by (application) (claimgate_letters_refused) > 0
        labels: {severity: warning}
        annotations:
          summary: A file that a pack has posted cannot be delivered.
          description: The table letter has its partner and the refusal. Enroll that partner; it is offered again each hour.
      - alert: ClaimgateEventUnreadable
        expr: sum by (application) (increase(claimgate_events_unreadable_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.application }} has passed over a Kafka message that was no event."
          description: Something other than Claimgate writes to its topics.

  - name: claimgate-requests
    rules:
      - alert: ClaimgateRequestsFailing
        expr: >-
          sum by (application) (rate(http_server_requests_seconds_count{application=~"claimgate-.+", status=~"5.."}[5m]))
          / sum by (application) (rate(http_server_requests_seconds_count{application=~"claimgate-.+"}[5m])) > 0.02
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.application }} fails {{ $value | humanizePercentage }} of its requests."
          description: A 503 is an outage or overload. Each 500 is in the log as an incident.
      - alert: ClaimgateInquiriesSlow
        expr: histogram_quantile(0.9, sum by (le) (rate(claimgate_exchanges_seconds_bucket[5m]))) > 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: A tenth of real-time answers take over {{ $value | humanizeDuration }}.
          description: Look at the eligibility service's processors and its database.
      - alert: ClaimgateInquiriesShed
        expr: sum(rate(claimgate_exchanges_refused_total{reason="overload"}[5m])) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The eligibility service refuses real-time requests for overload.
          description: Add replicas.

  - name: claimgate-services
    rules:
      - alert: ClaimgateDependencyDown
        expr: min by (application, dependency) (claimgate_dependency_up) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A replica of {{ $labels.application }} cannot reach its dependency {{ $labels.dependency }}.
          description: Work that needs it waits, and goes on by itself once it is back.
      - alert: ClaimgatePeriodicTaskFailing
        expr: sum by (application, task) (increase(claimgate_periodic_failures_total[10m])) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: The task {{ $labels.task }} keeps failing in {{ $labels.application }}.
          description: The log has the fault. If the task is a purge, data is being kept past its retention.
      - alert: ClaimgateServiceMissing
        expr: >-
          absent(claimgate_dependency_up{application="claimgate-intake"})
          or absent(claimgate_dependency_up{application="claimgate-validation"})
          or absent(claimgate_dependency_up{application="claimgate-eligibility"})
          or absent(claimgate_dependency_up{application="claimgate-reporting"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No replica of {{ $labels.application }} gives metrics.
          description: It is down, or Prometheus does not scrape it. Its other alerts are blind meanwhile.
