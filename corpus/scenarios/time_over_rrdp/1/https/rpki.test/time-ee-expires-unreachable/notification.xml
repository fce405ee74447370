<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b6776b2a-081e-43b5-a4cc-54ddc2bd242d" serial="1">
<snapshot uri="https://rpki.test/time-ee-expires-unreachable/b6776b2a-081e-43b5-a4cc-54ddc2bd242d/1/snapshot.xml" hash="df76cfe6c7915c436dacdfb4be463e9b6b81ce99753afa9f48ba5ea65f086a8b"/>
</notification>
