<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="411021ac-7375-4475-a620-f84dc34dce13" serial="1">
<snapshot uri="https://rpki.test/411021ac-7375-4475-a620-f84dc34dce13/1/snapshot.xml" hash="eb0751dd3a7516d064aeb84e0c35493257fb7affd0b7cff4458148a0257c6d9b"/>
</notification>
