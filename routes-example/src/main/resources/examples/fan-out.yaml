- errorHandler:
    deadLetterChannel: {deadLetterUri: "jms:queue:marc.dead"}
- route:
    from:
      uri: "file:{{dir}}/inbox?readLock=changed&move=../done"
      steps:
        - unmarshal: {custom: {ref: marc}}
        - split:
            expression: {simple: {expression: "${body}"}}
            streaming: true
            steps:
              - marshal: {custom: {ref: marcxml}}
              - to: {uri: "jms:topic:marc.records"}
