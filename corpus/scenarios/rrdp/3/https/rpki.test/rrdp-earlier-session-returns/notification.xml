<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="298a0a11-72c9-4749-aefb-416e432f9a93" serial="2">
<snapshot uri="https://rpki.test/rrdp-earlier-session-returns/298a0a11-72c9-4749-aefb-416e432f9a93/2/snapshot.xml" hash="213c38a764af92118f07de9013157e145c5f08d013d4522d9ad07414279539ac"/>
<delta serial="2" uri="https://rpki.test/rrdp-earlier-session-returns/298a0a11-72c9-4749-aefb-416e432f9a93/2/delta.xml" hash="070f53f7d9d27522f59380fc4ed45299fa160a8cb997b3a85096fa8ab8cde976"/>
</notification>
