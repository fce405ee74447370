<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="298a0a11-72c9-4749-aefb-416e432f9a93" serial="1">
<snapshot uri="https://rpki.test/rrdp-earlier-session-returns/298a0a11-72c9-4749-aefb-416e432f9a93/1/snapshot.xml" hash="0fdf05838a05ab086e55200df3a754df7493bdd1416c6ee7e3222422ccad91fe"/>
</notification>
