- onException:
    exception: [io.github.camelmarc.record.RejectedRecordException]
    handled: {constant: {expression: "true"}}
    steps:
      - log: {message: "${exception.message}"}
      - to: {uri: "file:{{dir}}/rejects?fileExist=Append"}
- route:
    from:
      uri: "file:{{dir}}/inbox?readLock=changed&move=../done&moveFailed=../failed"
      steps:
        - unmarshal: {custom: {ref: marc}}
        - split:
            expression: {simple: {expression: "${body}"}}
            streaming: true
            steps:
              - to:
                  uri: marc:validate
                  parameters: {level: tagging, failOn: error}
              - to: {uri: "marc:edit?edit=classpath:examples/share.rules"}
              - to: {uri: "marc:gather?directory={{dir}}/outbox&fileName=${file:name.noext}.mrc&to=iso2709"}
