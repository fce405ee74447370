<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e7bcb09f-7a5f-4329-a39d-59b5bf100984" serial="2">
<snapshot uri="https://rpki.test/http-gzip-in-chunks/e7bcb09f-7a5f-4329-a39d-59b5bf100984/2/snapshot.xml" hash="b0f209ed2df1da8493b16087a608e90adfdde43a991e8663002999dd7b8131c4"/>
<delta serial="2" uri="https://rpki.test/http-gzip-in-chunks/e7bcb09f-7a5f-4329-a39d-59b5bf100984/2/delta.xml" hash="0c547f38684a0bf5d18b3075ce1183f9067514589f9eecf17f424adb25c448dd"/>
</notification>
