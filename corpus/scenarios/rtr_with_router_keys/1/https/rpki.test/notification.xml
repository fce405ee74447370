<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e0a52471-6896-4b09-aea2-5a12920e84b3" serial="1">
<snapshot uri="https://rpki.test/e0a52471-6896-4b09-aea2-5a12920e84b3/1/snapshot.xml" hash="f2b8be6e377407b7c53db45340ac72a7f052558fb8d535cfaa72c22d25fd567b"/>
</notification>
