<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2b437147-8988-4638-ab1a-495be7e885fa" serial="5">
<snapshot uri="https://rpki.test/rrdp-serial-goes-back/2b437147-8988-4638-ab1a-495be7e885fa/5/snapshot.xml" hash="38a34d4aeef1ae99b1b4f5cd17efd39f4b97f9610008256d876826d62c400d77"/>
</notification>
