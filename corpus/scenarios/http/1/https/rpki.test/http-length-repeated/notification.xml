<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a5a4ce22-35e8-43c8-a885-c21dacd696ea" serial="1">
<snapshot uri="https://rpki.test/http-length-repeated/a5a4ce22-35e8-43c8-a885-c21dacd696ea/1/snapshot.xml" hash="dcc36c3de72e5f58db04dc06a23070f097870c384fd206a83028d2a19c632c72"/>
</notification>
