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
        - marshal: {custom: {ref: marcxml}}
        - to: {uri: "file:{{dir}}/outbox?fileName=${file:name}.xml&tempPrefix=."}
