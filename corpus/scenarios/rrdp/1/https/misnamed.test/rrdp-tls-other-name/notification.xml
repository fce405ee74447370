<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e674c94d-70a2-401f-a667-948e02a4f4bc" serial="1">
<snapshot uri="https://misnamed.test/rrdp-tls-other-name/e674c94d-70a2-401f-a667-948e02a4f4bc/1/snapshot.xml" hash="300c4a592264ee688550f245ba674afeac7c4d464bc3db3331a37ea84fe858ab"/>
</notification>
