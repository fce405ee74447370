<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3cb11804-bae6-4d30-a65b-064e4f1cfe8c" serial="1">
<snapshot uri="https://rpki.test/rrdp-unchanged/3cb11804-bae6-4d30-a65b-064e4f1cfe8c/1/snapshot.xml" hash="f6719ec6e94b90abd31cc741cbd0fc192af48e0d2ec4dc0e9ae77e0a01eb357b"/>
</notification>
