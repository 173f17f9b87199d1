- onException:
    exception: [io.github.camelmarc.record.RejectedRecordException]
    handled: {constant: {expression: "true"}}
    steps:
      - log: "${exception.message}"
      - to: "file:{{dir}}/rejects?fileExist=Append"
- route:
    from:
      uri: "file:{{dir}}/inbox?readLock=changed&move=../done&moveFailed=../failed"
      steps:
        - unmarshal: {custom: {ref: marc}}
        - marshal: {custom: {ref: marcxml}}
        - to: "file:{{dir}}/outbox?fileName=${file:name}.xml&tempPrefix=."
