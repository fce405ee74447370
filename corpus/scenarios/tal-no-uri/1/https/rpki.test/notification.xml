<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3ee4ef79-415c-4a9a-a516-572bf98fbf13" serial="1">
<snapshot uri="https://rpki.test/3ee4ef79-415c-4a9a-a516-572bf98fbf13/1/snapshot.xml" hash="d5d7bde94af649bcefaaf320da357182b175edbdc3a218e9020aaddc5db066c4"/>
</notification>
