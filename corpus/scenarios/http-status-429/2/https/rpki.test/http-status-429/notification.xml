<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1b28164b-dc95-45dc-a82d-621493c5f062" serial="2">
<snapshot uri="https://rpki.test/http-status-429/1b28164b-dc95-45dc-a82d-621493c5f062/2/snapshot.xml" hash="4a660f287813c19637f78cafb2f172c352b65fcb21c8f50202f2dbfc9c58ecfc"/>
</notification>
