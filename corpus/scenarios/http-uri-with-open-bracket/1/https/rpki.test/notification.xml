<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e1b31838-ef73-4b1a-ab9f-97cb21f839ee" serial="1">
<snapshot uri="https://rpki.test/e1b31838-ef73-4b1a-ab9f-97cb21f839ee/1/snapshot.xml" hash="cd020dd253d415691021334c02de5bb9c2ed250d93ed3da28f62c84e3617b8cb"/>
</notification>
